import { analyze, dbToField } from '../../../core/index.ts';
import { template } from '../../template.ts';
import { inPhase } from '../shared/arrays.ts';

export default template({
  id: 'elements-for-directivity',
  kind: 'number',
  unit: 'count',
  tolerance: 0,
  draw(random) {
    const have = random.int(4, 16);
    const more = random.step(2, 8, 0.5);
    const factor = dbToField(more) ** 2;
    const { directivity } = analyze(inPhase(have, 0.5));
    const bound = directivity * factor;
    // The nearest whole number must not depend on how many digits a student carries.
    if (Math.abs(bound - Math.round(bound)) < 0.1) return null;
    const key = Math.ceil(bound);
    return {
      values: { have, more, factor, bound },
      key,
      mistakes: {
        roundedDown: key - 1,
        twentyLog: Math.ceil(directivity * dbToField(more)),
        addedOnly: key - have,
      },
    };
  },
});
