/** What the input or menu that sent this event now holds. */
export const enteredValue = (event: Event) => (event.target as HTMLInputElement | HTMLSelectElement).value;
