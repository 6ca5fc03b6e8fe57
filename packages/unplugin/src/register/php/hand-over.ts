import { DEV_SUFFIX, LEASE_FILE, LOADER_FILE } from '../../dev/folder.ts';
import type { Section } from './file.ts';
import { php } from './syntax.ts';

/** Gives way to the register.php of a running dev server. */
export function handOverSection(): Section {
	return {
		atOnce: php`
			// While Vite's dev server runs, a site in development takes everything from there.
			$lease = "$dir${DEV_SUFFIX}/${LEASE_FILE}";
			if ( in_array( wp_get_environment_type(), array( 'local', 'development' ), true ) && is_file( $lease ) && time() < (int) file_get_contents( $lease ) ) {
				require "$dir${DEV_SUFFIX}/${LOADER_FILE}";
				return;
			}`,
	};
}
