import type { TargetedMouseEvent, TargetedPointerEvent } from 'preact';
import type { Point } from './geometry.ts';

type PointerHandler = (event: TargetedPointerEvent<SVGGraphicsElement>) => void;

export interface DragHandlers {
  onPointerDown: PointerHandler;
  onPointerMove: PointerHandler;
}

/** Where an event happened, in the coordinates of the element that listens to it. */
export function pointOf(event: TargetedMouseEvent<SVGGraphicsElement>): Point {
  const toLocal = event.currentTarget.getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toLocal);
  return [x, y];
}

/** Reports the pointer from press to release. With `mouseOnly` a finger still scrolls the page. */
export function dragHandlers(
  onDrag: (point: Point) => void,
  mouseOnly: boolean = false,
): DragHandlers {
  return {
    onPointerDown: (event) => {
      if (event.button !== 0 || (mouseOnly && event.pointerType !== 'mouse')) return;
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event) => {
      // A browser captures a finger by itself, so capture alone does not mean a drag.
      if (mouseOnly && event.pointerType !== 'mouse') return;
      if (event.currentTarget.hasPointerCapture(event.pointerId)) onDrag(pointOf(event));
    },
  };
}
