/** Compiled templates, by their text. The build fills this with the built-in ones. */
export const PRECOMPILED = new Map<string, () => TemplateSpecification>();
