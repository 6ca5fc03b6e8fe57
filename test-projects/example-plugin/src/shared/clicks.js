export let clicks = 0;

export function countClick() {
	clicks++;
}
