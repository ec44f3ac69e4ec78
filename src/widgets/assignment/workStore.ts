import { WORK } from '../../classroom/work.ts';
import { createStore } from '../../progress/createStore.ts';

export const workStore = createStore('work', WORK);
