// Made-up first names for simulated people, the same in every language. Many share one, so their number goes with it.

import type { Person } from '../../wasm/sscn.js';
import { t } from '../language/words.js';

const NAMES =
  `Ada Ben Chen Dina Emil Fay Gus Hana Ivo Jun Kofi Lena Mo Nia Omar Pia Raj Sara Tom Uma Vera Wei Ximena Yusuf
Zoe Amara Bruno Carmen Dev Elif Femi Greta Hugo Imani Jonas Keiko Luca Maya Nils Olga Pablo Qiu Rosa Sven Tariq Ursula
Viktor Wanda Yara Zain Aiko Boris Clara Diego Esme Farid Gita Henri Ines Jamal Kira Leo Mei Noor Oscar Priya Rafael Sana
Theo Una Vikram Will Yuki Zara Ali Bea Carlos Dara Eli Freya Goran Hassan Ida Joao Kai Laila Marco Nadia Otto Paula Ravi
Sofia Tunde Valentina Xin Yosef Zofia`.split(/\s/);

export const firstNameOf = (id: number) => NAMES[id % NAMES.length] ?? '';
/** An imported person goes by their label or id. */
export const nameOf = ({ id, name }: Pick<Person, 'id' | 'name'>) =>
  name ?? t('person-number', { name: firstNameOf(id), id: String(id) });

export const placeOf = ({ city }: Person) => (city ? t('city', { rank: city }) : t('countryside'));
