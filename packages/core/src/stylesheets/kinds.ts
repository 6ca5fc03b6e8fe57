/** A path or module id of CSS, or of a language that compiles to it. */
export const STYLESHEET_RE: RegExp = /\.(?:css|pcss|postcss|scss|sass|less|styl|stylus)(?:$|\?)/;

export const SASS_RE: RegExp = /\.s[ac]ss(?:$|\?)/;

export const CSS_MODULE_RE: RegExp = /\.module\.\w+(?:$|\?)/;
