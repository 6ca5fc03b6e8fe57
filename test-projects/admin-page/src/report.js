import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { _n, sprintf } from '@wordpress/i18n';
import './report.css';

export default function Report() {
	const [count, setCount] = useState(0);
	useEffect(() => void apiFetch({ path: '/wp/v2/posts' }).then((posts) => setCount(posts.length)), []);
	/* translators: %d: number of posts. */
	const text = sprintf(_n('%d recent post', '%d recent posts', count, 'admin-page'), count);
	return <p className="admin-page-report">{text}</p>;
}
