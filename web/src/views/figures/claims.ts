// A figure's numbers beside the paper's. The page and docs/reproduction.md use the same wording.

import type { Claim, Verdict } from '../../../wasm/sscn.js';
import { t } from '../../language/words.js';
import { inUnit, range, significant, significantPercent } from '../../ui/format.js';

export const VERDICT_SIGNS: Record<Verdict, string> = { agrees: '✓', near: '≈', differs: '✗' };

export const verdictText = (verdict: Verdict) => `${VERDICT_SIGNS[verdict]} ${t(`verdict-${verdict}`)}`;

/** The paper's value with the digits that it gives. */
export const paperText = ({ paper, unit }: Claim) =>
  paper === null ? '' : unit === 'share' ? significantPercent(paper) : significant(paper);

export const bandText = ({ band, unit }: Claim) => (band ? range(inUnit(band.low, unit), inUnit(band.high, unit)) : '');

export const ourText = ({ ours, unit }: Claim) => inUnit(ours, unit);
