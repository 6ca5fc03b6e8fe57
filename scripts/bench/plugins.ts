import type { Files } from '@unplugin-wordpress/test-projects/project';

/** What the heavy and the uneven plugin bundle. */
export const BUNDLED_PACKAGES: readonly string[] = [
	'date-fns@4.1.0',
	'clsx@2.1.1',
	'@wordpress/icons@10.32.0',
	'chart.js@4.5.0',
];

/** A plugin of blocks like a scaffold's: each has JSX, two Sass files, a view script and a render file. */
export function simplePlugin(count: number): Files {
	return plugin(count, () => ({}));
}

/** The same blocks, which also share components and Sass partials, and bundle parts of two packages. */
export function heavyPlugin(count: number): Files {
	const controls = Array.from({ length: 12 }, (_, index) => `Control${index}`);
	const shared = controls.map((name) => [`src/shared/${name}.js`, control(name)]);
	return {
		...plugin(count, (n) => heavyBlock(n, [controls[n % 12], controls[(n + 5) % 12]].map(String))),
		...Object.fromEntries(shared),
		'src/shared/index.js': controls.map((name) => `export { ${name} } from './${name}';`).join('\n'),
		'src/shared/controls.scss': `@use 'tokens';\n.demo-control { @include tokens.card(2); }`,
		'src/shared/_tokens.scss': `
			$gap: 4px;
			@mixin card($steps) {
				padding: $gap * $steps;
				@for $step from 1 through 4 { &.is-size-#{$step} { margin-left: $gap * $step; } }
			}`,
	};
}

/** Pairs of blocks, of which one uses all of a file or package, and the other a small part. */
export function unevenPlugin(): Files {
	const scripts = {
		picker: "import * as icons from '@wordpress/icons'; console.log(Object.values(icons));",
		icon: "import { check } from '@wordpress/icons'; console.log(check);",
		charts: "import Chart from 'chart.js/auto'; console.log(Chart);",
		line: "import { Chart, LineController, LineElement } from 'chart.js'; Chart.register(LineController, LineElement);",
		both: "import { date, join } from '../shared/helpers'; console.log(date, join);",
		join: "import { join } from '../shared/helpers'; console.log(join);",
		control: "import { Control, join } from '../shared'; console.log(Control, join);",
		barrel: "import { join } from '../shared'; console.log(join);",
	};
	const blocks = Object.entries(scripts).flatMap(([name, script]) => [
		[`src/${name}/block.json`, { apiVersion: 3, name: `demo/${name}`, title: name, editorScript: 'file:./index.js' }],
		[`src/${name}/index.js`, script],
	]);
	return {
		...plugin(0, () => ({})),
		...Object.fromEntries(blocks),
		'src/shared/index.js': "export * from './helpers'; export * from './Control';",
		'src/shared/helpers.js': `import { format } from 'date-fns/format';
			export const date = (value) => format(value, 'P');
			export const join = (list) => list.join(', ');`,
		'src/shared/Control.js': control('Control'),
		'src/shared/controls.scss': '.demo-control { padding: 8px; }',
	};
}

function plugin(count: number, overrides: (n: number) => Files): Files {
	const blocks = Array.from({ length: count }, (_, index) => {
		const files = Object.entries({ ...simpleBlock(index + 1), ...overrides(index + 1) });
		return files.map(([name, content]) => [`src/block-${index + 1}/${name}`, content]);
	});
	return { 'package.json': { name: 'demo', version: '0.1.0', private: true }, ...Object.fromEntries(blocks.flat()) };
}

function simpleBlock(n: number): Files {
	return {
		'block.json': {
			apiVersion: 3,
			name: `demo/block-${n}`,
			version: '0.1.0',
			title: `Block ${n}`,
			category: 'widgets',
			textdomain: 'demo',
			supports: { html: false },
			editorScript: 'file:./index.js',
			viewScript: 'file:./view.js',
			editorStyle: 'file:./index.css',
			style: 'file:./style-index.css',
			render: 'file:./render.php',
		},
		'index.js': `
			import { registerBlockType } from '@wordpress/blocks';
			import './style.scss';
			import Edit from './edit';
			import save from './save';
			import metadata from './block.json';
			registerBlockType(metadata.name, { edit: Edit, save });`,
		'edit.js': `
			import { __ } from '@wordpress/i18n';
			import { useBlockProps } from '@wordpress/block-editor';
			import './editor.scss';
			export default function Edit() {
				return <p {...useBlockProps()}>{__('Block ${n} in the editor', 'demo')}</p>;
			}`,
		'save.js': `
			import { useBlockProps } from '@wordpress/block-editor';
			export default function save() {
				return <p {...useBlockProps.save()}>Block ${n} saved</p>;
			}`,
		'style.scss': `.wp-block-demo-block-${n} { background-color: #21759b; color: #fff; padding-left: 2px; }`,
		'editor.scss': `.wp-block-demo-block-${n} { border: 1px dotted #f00; }`,
		'view.js': `console.log('view ${n}');`,
		'render.php': `<p <?php echo get_block_wrapper_attributes(); ?>>Block ${n}</p>`,
	};
}

function heavyBlock(n: number, controls: readonly string[]): Files {
	return {
		'edit.js': `
			import { __ } from '@wordpress/i18n';
			import { InspectorControls, useBlockProps } from '@wordpress/block-editor';
			import { ${controls.join(', ')} } from '../shared';
			import './editor.scss';
			export default function Edit(props) {
				return (
					<div {...useBlockProps()}>
						<InspectorControls>${controls.map((name) => `<${name} {...props} />`).join('')}</InspectorControls>
						{__('Block ${n} in the editor', 'demo')}
					</div>
				);
			}`,
		'style.scss': `@use '../shared/tokens';\n.wp-block-demo-block-${n} { @include tokens.card(${n % 5}); }`,
	};
}

function control(name: string): string {
	return `
		import { PanelBody, TextControl } from '@wordpress/components';
		import { useState } from '@wordpress/element';
		import { __, sprintf } from '@wordpress/i18n';
		import clsx from 'clsx';
		import { format } from 'date-fns/format';
		import './controls.scss';
		export function ${name}({ attributes, setAttributes }) {
			const [changed, setChanged] = useState();
			/* translators: %s: A time. */
			const help = changed && sprintf(__('${name} was changed at %s', 'demo'), format(changed, 'p'));
			const onChange = (value) => (setChanged(new Date()), setAttributes({ value }));
			return (
				<PanelBody title={__('${name}', 'demo')} className={clsx('demo-control', { 'is-changed': changed })}>
					<TextControl value={attributes.value} help={help} onChange={onChange} />
				</PanelBody>
			);
		}`;
}
