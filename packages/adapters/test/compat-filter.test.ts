import { expect, test } from 'vitest';
import { isPlain } from '../../webpack-syntax/src/filter.ts';

test.each([
	`import a from 'a';\n/**\n * Like require('b'), or module.exports.\n */\nexport default a;`,
	`import a from 'a';\n  // Reads process.env.DEBUG\na.define({}); a?.require(1); a().module.name;`,
	`const a = \`\`;\nexport {\n  a as b\n};\n//# sourceMappingURL=index.js.map\n`,
	`\n\t/* Indented. */ import a from 'a';\n\ta = 1;`,
])('an ES module need not be parsed for mere words: %j', (code) => {
	expect(isPlain(code, true)).toBe(true);
});

test.each([
	`import a from 'a';\n/* One */ require('b'); /* Two */`,
	`import a from 'a';\na = [...require('b')];`,
	`import a from 'a';\nmodule.require('b');`,
	`import a from 'a';\na = \`\n// \${process.env.DEBUG}\n\`;`,
	`import a from 'a';\na = \`\n/* \`; require('b'); /* */`,
	`a = \`\nexport { a };\``,
	`a = 1; /*\nexport { a }; */`,
	`a = <p>\n\timport this\n</p>;`,
])('a file is parsed where they may be code: %j', (code) => {
	expect(isPlain(code, true)).toBe(false);
});
