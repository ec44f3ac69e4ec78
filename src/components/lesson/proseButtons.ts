import { prefersReducedMotion } from '../../widgets/figure/motion.ts';
import { sendRequest } from '../../widgets/figure/requests.ts';

/** Makes every `<Try>` move its figure, and brings the figure's plots into view. */
export function enableProseButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-try]')) {
    button.addEventListener('click', () => {
      const figure = document.getElementById(button.getAttribute('aria-controls') ?? '');
      if (!figure) return;
      (figure.querySelector('.widget > :first-child') ?? figure).scrollIntoView({
        block: 'nearest',
        behavior: prefersReducedMotion() ? 'instant' : 'smooth',
      });
      sendRequest(figure, JSON.parse(button.dataset['try'] ?? '{}') as object);
    });
  }
}
