(() => {
  const alerts = document.getElementById('alerts');
  const tell = text => {
    const alert = Object.assign(document.createElement('p'), {className: 'alert', textContent: text});
    alert.setAttribute('role', 'alert');
    alerts.replaceChildren(alert);
  };
  const isPoll = event => 'poll' in event.detail.elt.dataset;

  const menu = document.querySelector('.menu');
  const narrow = matchMedia('(max-width: 56rem)');
  const fitMenu = () => menu && (menu.open = !narrow.matches);
  narrow.addEventListener('change', fitMenu);
  fitMenu();

  // A reload should not say "Saved" again.
  const address = new URL(location);
  address.searchParams.delete('notice');
  history.replaceState(null, '', address);

  const localise = root => root.querySelectorAll('time').forEach(time => {
    const at = new Date(time.dateTime);
    const today = at.toDateString() === new Date().toDateString();
    time.title = at.toLocaleString();
    time.textContent = today ? at.toLocaleTimeString() : at.toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'});
  });
  localise(document);
  document.addEventListener('htmx:load', event => localise(event.detail.elt.parentElement ?? document));

  // In the capturing phase, so that it comes before htmx's own listener on a button.
  document.addEventListener('click', event => {
    const question = event.target.closest('[data-confirm]')?.dataset.confirm;
    if (question && !confirm(question)) {
      event.preventDefault();
      event.stopPropagation();
    }
    const copy = event.target.closest('[data-copy]');
    if (copy) {
      const field = copy.previousElementSibling;
      field.select();
      navigator.clipboard?.writeText(field.value).then(() => (copy.textContent = 'Copied'));
    }
    if (alerts.contains(event.target)) alerts.replaceChildren();
  }, true);

  // A preview is of one file. With another chosen, its button would import what nobody has seen.
  document.getElementById('import')?.addEventListener('input', event => {
    if (event.target.name !== 'disable') document.getElementById('report').replaceChildren();
  });

  document.addEventListener('keydown', event => {
    const search = document.querySelector('input[type=search]');
    if (event.key === 'Escape') alerts.replaceChildren();
    if (event.key === '/' && search && !event.target.closest('input, textarea, select')) {
      event.preventDefault();
      search.focus();
    }
  });

  document.addEventListener('htmx:beforeRequest', event => isPoll(event) || alerts.replaceChildren());
  document.addEventListener('htmx:sendError', () => {
    tell('The dashboard is not answering.');
    alerts.firstChild.dataset.offline = '';
  });
  document.addEventListener('htmx:responseError', () => tell('That is too much to send at once.'));

  document.addEventListener('htmx:afterRequest', event => {
    const {elt, xhr} = event.detail;
    if (xhr.status) alerts.querySelector('[data-offline]')?.remove();
    const worked = xhr.status >= 200 && xhr.status < 300;
    if (worked ? 'resets' in elt.dataset : 'resetsOnFailure' in elt.dataset) elt.reset();
  });

  // After a form is drawn again, the keyboard goes on from its first fault, or from the rows that changed.
  document.addEventListener('htmx:afterSettle', event => {
    if (event.detail.requestConfig.verb !== 'post' || 'poll' in event.detail.requestConfig.elt.dataset) return;
    const [request, place] = (event.detail.requestConfig.triggeringEvent?.submitter?.value ?? '').split(':');
    const rows = place && document.querySelector(`#editor button[value="add:${place.replace(/\[\d+]$/, '')}"]`);
    const added = request === 'add' && rows?.previousElementSibling.querySelector('select, input:not([type=hidden])');
    (event.target.querySelector?.('[data-fault]') || added || rows)?.focus?.();
  });
})();
