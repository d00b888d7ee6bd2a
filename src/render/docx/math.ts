/** Formulas as Word's own equations, which stay editable. */

import { Math as Equation, type MathComponent, MathFraction, MathRadical, MathRoundBrackets, MathRun } from 'docx';
import { MathSubScript, MathSubSuperScript, MathSum, MathSuperScript } from 'docx';
import type { MathNode } from '../../document/document.js';

function componentOf(node: MathNode): MathComponent {
  switch (node.kind) {
    case 'text':
      // Operators keep Word's own spacing; words, bars and Greek are plain upright text.
      return new MathRun(
        node.italic || /^[=≤≥+−·]$/.test(node.text) ? node.text : { text: node.text, normalText: true },
      );
    case 'fraction':
      return new MathFraction({ numerator: componentsOf(node.top), denominator: componentsOf(node.bottom) });
    case 'root':
      return new MathRadical({ children: componentsOf(node.body) });
    case 'brackets':
      return new MathRoundBrackets({ children: componentsOf(node.body) });
    case 'sum':
      return new MathSum({ children: componentsOf(node.body), subScript: componentsOf(node.under) });
    case 'scripts': {
      const parts = {
        children: componentsOf(node.base),
        subScript: componentsOf(node.sub ?? []),
        superScript: componentsOf(node.sup ?? []),
      };
      return node.sub && node.sup
        ? new MathSubSuperScript(parts)
        : node.sub
          ? new MathSubScript(parts)
          : new MathSuperScript(parts);
    }
  }
}

const componentsOf = (nodes: MathNode[]): MathComponent[] => nodes.map(componentOf);

export const equationOf = (nodes: MathNode[]): Equation => new Equation({ children: componentsOf(nodes) });
