/// <reference lib="dom" />

/**
 * Runs in the server's page, as its text, so it can use nothing else of this file. It asks for the page each second.
 * Unlike Vite's client, that holds no connection, outlasts a restart, and shows no overlay over the page's own errors.
 */
export function followServer(): void {
	let shown = document.querySelector('main')?.innerHTML;

	async function refresh(): Promise<void> {
		const response = await fetch(location.href).catch(() => undefined);
		document.body.classList.toggle('stopped', !response);
		if (!response?.ok) return;
		const page = new DOMParser().parseFromString(await response.text(), 'text/html');
		const main = page.querySelector('main');
		if (!main || main.innerHTML === shown) return;
		shown = main.innerHTML;
		document.title = page.title;
		document.querySelector('main')?.replaceWith(main);
	}

	function schedule(): void {
		setTimeout(() => (document.hidden ? schedule() : void refresh().finally(schedule)), 1000);
	}
	schedule();
}
