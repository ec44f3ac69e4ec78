import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { patternOf, survey } from '../../core/index.ts';
import { CartesianPlot } from '../../plot/CartesianPlot.tsx';
import { Legend } from '../../plot/Legend.tsx';
import { Markers } from '../../plot/markers.tsx';
import { PolarPlot } from '../../plot/PolarPlot.tsx';
import { Trace } from '../../plot/Trace.tsx';
import type { Plot } from '../../quiz/types.ts';
import type { QuizWords } from '../../quiz/words.ts';
import { gainOf } from './describePlot.ts';

interface Props {
  plot: Plot;
  words: QuizWords;
  /** Drawn over the pattern. */
  children?: ComponentChildren;
}

/** The picture that a template asks for. */
export function QuestionPlot({ plot, words, children }: Props): JSX.Element {
  const { array, before, view, scale, floorDb, range, marks = [] } = plot;
  const surveyed = useMemo(() => array && survey(array), [array]);
  const gain = gainOf(plot);
  const gainBefore = before ? gainOf({ ...plot, array: before }) : 1;
  const Frame = view === 'cartesian' ? CartesianPlot : PolarPlot;
  const lines = [
    { tone: 'muted', label: words.plot.before, dashed: true },
    { tone: 'trace', label: words.plot.after },
  ] as const;
  return (
    <div class="question-plot">
      <Frame {...{ scale, floorDb, range }} peak={Math.max(gain, gainBefore)} maxHeight={280}>
        {before && (
          <Trace pattern={patternOf(before)} gain={gainBefore} tone="muted" filled={false} dashed />
        )}
        {surveyed && <Trace pattern={surveyed.pattern} gain={gain} name="question" />}
        {surveyed && <Markers survey={surveyed} marks={marks} gain={gain} />}
        {children}
      </Frame>
      <Legend marks={marks} lines={before && array ? lines : []} />
    </div>
  );
}
