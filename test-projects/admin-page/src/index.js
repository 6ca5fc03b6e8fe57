import { Button, Spinner } from '@wordpress/components';
import { createRoot, lazy, Suspense, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import './page.scss';

const Report = lazy(() => import('./report'));

function Page() {
	const [isShown, setShown] = useState(false);
	return (
		<Suspense fallback={<Spinner />}>
			<h1>{__('Report', 'admin-page')}</h1>
			{isShown ? (
				<Report />
			) : (
				<Button variant="primary" text={__('Show', 'admin-page')} onClick={() => setShown(true)} />
			)}
		</Suspense>
	);
}

createRoot(document.querySelector('#admin-page')).render(<Page />);
