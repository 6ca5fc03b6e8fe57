import type { FileContent } from '../files/hash.ts';

/** The names that another build tool gave, where PHP or saved posts may hold them. Sources are absolute paths. */
export interface Compat {
	/** Matches the images and fonts that `fileName` names. */
	filePattern: RegExp;
	/** The path of such a file in the output folder. */
	fileName(source: string, content: FileContent): string;
	/** A virtual module. Its default export makes a file's URL from that of the output folder and the file's path. */
	urlModule: string;
	/** What a name in a CSS module becomes. */
	className(name: string, source: string): string;
	/** The file of SVGR's webpack loader, if it is installed. */
	svgrLoader(): string | undefined;
}
