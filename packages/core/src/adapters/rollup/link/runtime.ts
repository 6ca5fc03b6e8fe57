// The code that runs in the browser, written small because it is added after the minifier has run.

/**
 * `link(id)` runs a chunk once and gives its exports. A chunk is a function of `link` and of a callback
 * that takes its exports, which it calls first so that cycles find them.
 */
export const REGISTRY: string = [
	'const exported={},finished={},',
	'link=id=>(id in exported||(finished[id]=chunks[id](link,e=>exported[id]=e)),exported[id]);',
	'link.wait=async id=>(link(id),await finished[id],exported[id]);',
].join('');

/** URLs are relative to the entry's own, which is known only while it first runs. */
export const BASE_URL: string = [
	'const base=document.currentScript?.src||location.href;',
	'link.url=path=>new URL(path,base).href;',
].join('');

/**
 * Loads a script or stylesheet once, and again after a failure. A script hands its chunk to its own tag,
 * so that no global is needed. `files[id]` lists URLs; a pair is a stylesheet and its right-to-left twin.
 */
export const LAZY_LOADER: string = [
	'const loading={},load=file=>loading[file]||=new Promise((resolve,reject)=>{',
	'const css=Array.isArray(file),url=link.url(css?file[+(document.dir==="rtl")]:file),',
	'tag=document.createElement(css?"link":"script");',
	'css?(tag.rel="stylesheet",tag.href=url):(tag.src=url,tag.defineChunk=(id,chunk)=>chunks[id]||=chunk);',
	'tag.onload=resolve;',
	'tag.onerror=()=>{delete loading[file];tag.remove();reject(new Error("Could not load "+url))};',
	'document.head.appendChild(tag)});',
	'link.import=id=>Promise.all(files[id].map(load)).then(()=>link.wait(id));',
].join('');

/** For modules: a function that loads a stylesheet, or its right-to-left twin, unless the page has it already. */
export const STYLESHEET_LOADER: string = [
	'file=>new Promise((resolve,reject)=>{',
	'const url=new URL(file[+(document.dir==="rtl")],import.meta.url).href,',
	'tag=[...document.querySelectorAll("link")].find(tag=>tag.href===url)||',
	'document.head.appendChild(Object.assign(document.createElement("link"),{rel:"stylesheet",href:url}));',
	'tag.sheet&&resolve();',
	'tag.addEventListener("load",resolve);',
	'tag.addEventListener("error",()=>{tag.remove();reject(new Error("Could not load "+url))})})',
].join('');
