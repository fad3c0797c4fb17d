import { lookUp } from '../../scope/lookup.js';
import { contains, writes } from '../../scope/model.js';
import type { Binding, Span, Use } from '../../scope/model.js';
import { calleeOfInitializer } from '../../scope/nodes.js';
import type { Conventions } from '../../syntax/parse.js';

interface Layout {
  scripts: readonly Span[];
  hasSetup: boolean;
  /** False for a template in another language, or in another file. */
  isReadable: boolean;
}

/** The default in `const { size = 1 } = defineProps()` becomes the prop's own, which `$props` hands on. */
function isDefaultedProp({ declarations: [{ node, defaultValue }] }: Binding): boolean {
  return defaultValue !== undefined && calleeOfInitializer(node) === 'defineProps';
}

export function vueConventions({ scripts, hasSetup, isReadable }: Layout): Conventions {
  const isInTemplate = ({ start }: Use): boolean => !scripts.some((script) => contains(script, start));
  return {
    adjust({ references }, root) {
      if (hasSetup) return;
      // Without `<script setup>`, the values in a template are those of the instance, and not of the script.
      for (const reference of references.filter((use) => !use.erased && isInTemplate(use)))
        if (lookUp(reference, reference.scope)[0]?.scope === root) reference.spaces = 0;
    },
    reacherOf(binding, globals) {
      if (binding.scope.kind !== 'file') return undefined;
      if (!isReadable && hasSetup) return 'a template that cannot be read';
      // A template unwraps refs: its `open = false` stands for `open.value = false`.
      if (binding.uses.some((use) => writes(use) && isInTemplate(use)))
        return 'an assignment in the template';
      return globals.has('$props') && isDefaultedProp(binding) ? '$props' : undefined;
    },
  };
}
