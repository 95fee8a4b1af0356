// A part that refreshes itself is redrawn only when it has changed, which spares selections, focus and animations.
(() => {
  const shown = new WeakMap();
  let pressed = false;
  document.addEventListener('pointerdown', () => (pressed = true));
  ['pointerup', 'pointercancel'].forEach(end => document.addEventListener(end, () => (pressed = false)));

  document.addEventListener('htmx:beforeRequest', event => {
    const part = event.detail.elt;
    if (document.hidden && part.dataset.poll === '' && shown.has(part)) event.preventDefault();
  });

  document.addEventListener('htmx:beforeSwap', event => {
    const part = event.detail.requestConfig.elt;
    if (!('poll' in part.dataset)) return;
    const {responseText, status} = event.detail.xhr;
    // A feed must not move under a pointer that is about to press Undo, nor a proxy's error page reach a stream.
    const aiming = pressed || part.querySelector('.side:hover button');
    if (aiming || shown.get(part) === responseText || (part.dataset.poll === 'always' && status !== 200)) {
      event.detail.shouldSwap = false;
    } else {
      shown.set(part, responseText);
    }
  });
})();
