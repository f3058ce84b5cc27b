// Importing this adds the English that the first view can do without.
import catalogue from 'virtual:english-later';
import { ENGLISH } from './english.js';

ENGLISH.add(catalogue);
