import { serve } from '@unplugin-wordpress/verify/worker';

serve();
