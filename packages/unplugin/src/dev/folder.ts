/** The dev server's folder lies beside the output folder, so that copied PHP finds the project by the same path. */
export const DEV_SUFFIX = '.dev';

/** Holds the time until which the server is taken to be running. It renews that for as long as it does. */
export const LEASE_FILE = 'running-until';

/** What the built register.php requires. It never changes, so PHP cannot have an outdated copy of it. */
export const LOADER_FILE = 'load.php';

/** Holds the number of changes to the folder so far. */
export const REVISION_FILE = 'revision';

/** Holds the origins of the sites that use the server, one on each line. The sites write it. */
export const ORIGINS_FILE = 'site-origins';

/** Marks the URLs of the folder's stylesheets, and keeps browsers from caching them. */
export const STYLESHEET_PARAMETER = 'unplugin-wordpress-dev';

/** The admin-ajax.php action that gives the editor's settings. */
export const SETTINGS_ACTION = 'unplugin_wordpress_editor_settings';
