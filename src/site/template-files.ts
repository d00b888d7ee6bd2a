import { Inputs } from '../base/inputs.js';
import type { Language } from '../base/messages.js';

export const isTemplate = (name: string): boolean => /^[^.].*\.hbs$/i.test(name) || name === 'phrases.yaml';

/** The user's templates for a language: those in its subfolder, and those in the folder itself that it lacks. */
export function templateReferences(inputs: Inputs, language: Language): string[] {
  if (inputs.templatesFolder === undefined) return [];
  const names = inputs.list(Inputs.TEMPLATES);
  const own = names.includes(language) ? inputs.list(`${Inputs.TEMPLATES}${language}`).filter(isTemplate) : [];
  return [
    ...own.map((name) => `${language}/${name}`),
    ...names.filter((name) => isTemplate(name) && !own.includes(name)),
  ].map((path) => Inputs.TEMPLATES + path);
}
