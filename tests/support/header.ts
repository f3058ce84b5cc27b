import { expect } from './test';

export const expectLanguage = (scope, tag) => expect(scope.locator('sscn-shell').first()).toHaveAttribute('lang', tag);
export const headerButton = (page, index) => page.locator('header .row > button').nth(index);
export const [NEW_SEED, SHARE, LANGUAGES] = [0, 1, 2];
