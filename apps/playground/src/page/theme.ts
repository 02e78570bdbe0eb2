import { byId } from './dom.ts';

/** The theme is the system's, until the button is pressed. */
export function themeSwitch(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const button = byId('theme');
  let chosen = localStorage.getItem('theme');
  const isDark = (): boolean => (chosen ? chosen === 'dark' : system.matches);
  const show = (): void => {
    document.documentElement.style.colorScheme = isDark() ? 'dark' : 'light';
    document.documentElement.classList.toggle('dark', isDark());
    button.textContent = isDark() ? 'Light theme' : 'Dark theme';
  };
  button.onclick = () => {
    chosen = isDark() ? 'light' : 'dark';
    localStorage.setItem('theme', chosen);
    show();
  };
  system.onchange = show;
  show();
}
