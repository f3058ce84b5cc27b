// The views that the first one can do without. They share its modules, and are loaded when one is asked for.
import './america/about.js';
import './america/stage.js';
import './language/english-later.js';
import './views/class/class.js';
import './views/dialogs/confirm.js';
import './views/dialogs/import.js';
import './views/dialogs/language.js';
import './views/dialogs/share.js';
import './views/explore/downloads.js';
import './views/explore/finder.js';
import './views/explore/formula.js';
import './views/explore/numbers.js';
import './views/explore/sweep.js';
import './views/explore/race.js';
import './views/figures/figures.js';
import './views/lessons/lessons.js';
import './views/stages/spread.js';
import styles from './styles/views.css?inline';
import { addStyles } from './ui/styles.js';

addStyles(styles);
