import type { Variable } from '../intermediate/form.ts';
import type { Items } from './items.ts';
export function variablesOf(_items: Items): Variable[] { return []; }
