(() => {
  const HEIGHT = 170;
  const plots = new Map();
  const colour = name => getComputedStyle(document.documentElement).getPropertyValue(name);
  const clock = seconds => new Date(seconds * 1000).toLocaleTimeString([], {hour: 'numeric', minute: '2-digit'});

  const draw = box => {
    const {times, series} = JSON.parse(box.dataset.chart);
    const axis = {stroke: colour('--pico-muted-color'), grid: {stroke: colour('--line'), width: 1}, ticks: {show: false}};
    const options = {
      width: box.clientWidth,
      height: HEIGHT,
      cursor: {y: false, points: {show: false}, drag: {x: false}},
      scales: {x: {range: (_, first, last) => [first - 30, last + 30]}, y: {range: (_, __, most) => [0, Math.max(4, most * 1.1)]}},
      axes: [
        {...axis, grid: {show: false}, size: 28, space: 80, values: (_, ticks) => ticks.map(clock)},
        {...axis, size: 46, incrs: [0, 1, 2, 3, 4, 5].flatMap(power => [1, 2, 5].map(step => step * 10 ** power))},
      ],
      series: [
        {label: 'Minute', value: (_, seconds) => (seconds ? clock(seconds) : '–')},
        ...series.map((each, index) => ({
          label: each.label,
          fill: colour(`--${each.tone}`),
          stroke: colour(`--${each.tone}`),
          width: 0,
          points: {show: false},
          paths: uPlot.paths.bars({size: [index ? 0.45 : 0.8]}),
        })),
      ],
    };
    plots.set(box, new uPlot(options, [times, ...series.map(each => each.counts)], box));
  };

  const redraw = all => {
    plots.forEach((plot, box) => {
      if (all || !box.isConnected) {
        plot.destroy();
        plots.delete(box);
      }
    });
    document.querySelectorAll('[data-chart]').forEach(box => plots.has(box) || draw(box));
  };
  document.addEventListener('htmx:afterSettle', () => redraw(false));
  document.addEventListener('theme', () => redraw(true));
  addEventListener('resize', () => redraw(true));
})();
