import { REFRESH_HANDLE } from '@unplugin-wordpress/dependency-extraction';
import type { Section } from './file.ts';
import { php } from './syntax.ts';

/** WordPress ships all of this, but uses it only with `SCRIPT_DEBUG`. */
export function reactRefreshSection(): Section {
	return {
		onInit: php`
			// Hot updates need React's development build, and its refresh runtime before that.
			if ( ! wp_script_is( '${REFRESH_HANDLE}', 'registered' ) ) {
				wp_register_script( '${REFRESH_HANDLE}', includes_url( 'js/dist/development/react-refresh-runtime.js' ) );
				wp_register_script( 'wp-react-refresh-entry', includes_url( 'js/dist/development/react-refresh-entry.js' ), array( '${REFRESH_HANDLE}' ) );
				wp_scripts()->registered['react']->deps[] = 'wp-react-refresh-entry';
				foreach ( array( 'react', 'react-dom', 'react-jsx-runtime' ) as $handle ) {
					$script = wp_scripts()->registered[ $handle ];
					// A whole URL keeps WordPress from concatenating the minified file all the same.
					$script->src = preg_replace( array( '~^/wp-includes/~', '~\.min\.js$~' ), array( includes_url(), '.js' ), $script->src );
				}
			}`,
	};
}
