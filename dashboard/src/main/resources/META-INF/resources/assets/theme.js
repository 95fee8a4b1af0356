// Runs before the page is drawn, so that it never flashes in the other theme.
(() => {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const theme = localStorage.getItem('theme') ?? (system.matches ? 'dark' : 'light');
    document.documentElement.dataset.theme = theme;
    document.documentElement.classList.toggle('dark-mode', theme === 'dark'); // Swagger UI's name for it
    document.dispatchEvent(new Event('theme'));
  };
  system.addEventListener('change', apply);
  document.addEventListener('click', event => {
    if (event.target.closest('[data-theme-switch]')) {
      localStorage.setItem('theme', document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark');
      apply();
    }
  });
  apply();
})();
