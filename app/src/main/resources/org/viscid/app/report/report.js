// Draws each <figure> from the JSON inside it.
(() => {
  "use strict";

  // The palette of Okabe and Ito, and viridis: both stay distinct with any colour blindness.
  const COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];
  const VIRIDIS = ["#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725"];
  const DIVERGING = ["#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"];
  const GUIDES = [[7, 4], [2, 3], [9, 3, 2, 3], [13, 7]];
  const SYMBOLS = ["circle", "rect", "triangle", "diamond", "roundRect"];
  const INK = "#333333";
  const HEIGHT = 300;
  const MARGIN = { left: 84, right: 20, top: 14, bottom: 48 };

  const superscript = (power) => [...String(power)].map((c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c])).join("");

  function number(value, digits = 6) {
    if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5)) {
      return String(Number(value.toPrecision(digits))).replace("-", "−");
    }
    const [mantissa, power] = value.toExponential(digits - 1).split("e").map(Number);
    return (mantissa === 1 ? "" : number(mantissa, digits) + "×") + "10" + superscript(power);
  }

  // Ends that hold all values: whole powers on a logarithmic axis, otherwise multiples of a round step.
  function range(values, log, tight) {
    const low = values.reduce((a, b) => Math.min(a, b), Infinity);
    const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
    if (!values.length) return {};
    if (log) {
      // From ten powers on, the library would mark only every tenth.
      const decades = Math.max(1, Math.ceil(Math.log10(high / low) / 7.5));
      const logBase = high / low < 300 && tight && values.every(Number.isInteger) ? 2 : 10 ** decades;
      const power = (value) => Math.log(value) / Math.log(logBase);
      const first = Math.floor(power(low) + 1e-9);
      const last = Math.max(Math.ceil(power(high) - 1e-9), first + 1);
      return { logBase, min: logBase ** first, max: logBase ** last, splitNumber: Math.min(last - first, 10) };
    }
    const span = high - low > 1e-12 * Math.abs(high) ? high - low : Math.abs(high) || 1;
    const decade = 10 ** Math.floor(Math.log10(span / 5));
    const step = decade * [1, 2, 5, 10].find((factor) => decade * factor >= span / 7);
    if (tight && high > low) return { min: low, max: high };
    const min = Math.floor(low / step + 0.02) * step;
    const max = Math.max(Math.ceil(high / step - 0.02) * step, min + step);
    return { min: Math.min(min, low), max: Math.max(max, high), showEnds: [min <= low, max >= high] };
  }

  // The library puts ticks only at round numbers, so those at the data are marking lines.
  const ticksAtData = (spec) => ({
    id: "ticks",
    type: "line",
    markLine: {
      silent: true,
      symbol: "none",
      precision: -1,
      z: 0,
      lineStyle: { color: "#e8e8e8", type: "solid" },
      data: spec.ticks.map(([xAxis, text]) => ({ xAxis, label: { position: "start", distance: 8, color: INK, formatter: () => text } })),
    },
  });

  function around(spec) {
    const [low, high] = [spec.ticks[0][0], spec.ticks.at(-1)[0]];
    const margin = spec.log ? (high > low ? (high / low) ** 0.05 : 2) : 0.05 * (high - low) || 1;
    const hidden = { axisLabel: { show: false }, axisTick: { show: false }, splitLine: { show: false } };
    return spec.log ? { min: low / margin, max: high * margin, ...hidden } : { min: low - margin, max: high + margin, ...hidden };
  }

  function axis(spec, ends, horizontal) {
    const { showEnds = [true, true], ...limits } = ends;
    const label = (value) =>
      spec.log && ends.logBase >= 10 ? "10" + superscript(Math.round(Math.log10(value))) : number(value, 12);
    return {
      type: spec.log ? "log" : "value",
      name: spec.label,
      nameLocation: "middle",
      nameGap: horizontal ? 28 : 66,
      nameTextStyle: { color: INK, fontSize: 14 },
      axisLine: { show: true, onZero: false, lineStyle: { color: INK } },
      axisTick: { show: true },
      axisLabel: { color: INK, formatter: label, hideOverlap: true, showMinLabel: showEnds[0], showMaxLabel: showEnds[1] },
      splitLine: { show: !("lower" in spec), lineStyle: { color: "#e8e8e8" } },
      ...limits,
    };
  }

  function series(curve, index, curves) {
    const guide = curve.style === "GUIDE";
    const guides = [...new Set(curves.filter((other) => other.style === "GUIDE").map((other) => other.name))];
    const shared = { id: String(index), name: curve.name, data: curve.points, emphasis: { disabled: true } };
    if (curve.style === "EXACT") {
      return { ...shared, type: "scatter", z: 5, symbolSize: 6, itemStyle: { color: "transparent", borderColor: "#000000", borderWidth: 1, opacity: 1 } };
    }
    return {
      ...shared,
      type: curve.style === "MARKS" ? "scatter" : "line",
      color: guide ? "#555555" : COLOURS[index % COLOURS.length],
      symbol: curve.style.startsWith("MARK") ? SYMBOLS[index % SYMBOLS.length] : "none",
      symbolSize: curve.style === "MARKS" ? 5 : 8,
      showAllSymbol: true,
      lineStyle: {
        width: guide ? 1.3 : 1.8,
        type: guide ? GUIDES[guides.indexOf(curve.name) % GUIDES.length] : index < COLOURS.length ? "solid" : [6, 2, 1, 2],
      },
    };
  }

  // All slides share their axes, so that moving the slider shows the solution change and not the scale.
  function chart(data, width) {
    const curves = data.slides.flatMap((slide) => slide.curves);
    const points = curves.flatMap((curve) => curve.points);
    const named = (slide) => [...new Set(slide.curves.filter((curve) => curve.points.length).map((curve) => curve.name))];
    const letters = Math.max(...data.slides.map(named).map((names) => (names.length > 1 ? names.reduce((sum, name) => sum + 7 * name.length + 42, 0) : 0)));
    const legendHeight = 24 * Math.ceil(letters / (width - 90));
    const ticked = data.x.ticks.length > 0;
    const entry = (name) => (curves.some((curve) => curve.name === name && /MARK|EXACT/.test(curve.style)) ? name : { name, itemStyle: { opacity: 0 } });
    const alongX = data.x.label === "x";
    return {
      height: HEIGHT + MARGIN.top + MARGIN.bottom + legendHeight,
      option: (slide) => ({
        grid: { ...MARGIN, bottom: MARGIN.bottom + legendHeight },
        legend: { show: named(slide).length > 1, data: named(slide).map(entry), top: HEIGHT + MARGIN.top + MARGIN.bottom, textStyle: { color: INK } },
        tooltip: { trigger: alongX ? "axis" : "item", renderMode: "richText", valueFormatter: (value) => [value].flat().map((v) => number(v)).join(", ") },
        dataZoom: alongX ? [{ type: "inside", filterMode: "none", zoomOnMouseWheel: "ctrl" }] : [],
        xAxis: axis(data.x, ticked ? around(data.x) : range(points.map((point) => point[0]), data.x.log, true), true),
        yAxis: axis(data.y, range(points.map((point) => point[1]), data.y.log, false), false),
        series: [...slide.curves.map(series), ...(ticked ? [ticksAtData(data.x)] : [])],
      }),
    };
  }

  // A rectangle with fixed ends, in which a custom series draws one shape.
  function panel(data, width, right, shape, extra) {
    let plotWidth = width - MARGIN.left - right;
    let plotHeight = HEIGHT;
    if (data.toScale) {
      const aspect = (data.y.upper - data.y.lower) / (data.x.upper - data.x.lower);
      plotHeight = Math.max(60, Math.min(1.3 * HEIGHT, plotWidth * aspect));
      plotWidth = Math.max(60, Math.min(plotWidth, plotHeight / aspect));
    }
    const ends = (spec) => ({ min: spec.lower, max: spec.upper });
    return {
      height: plotHeight + MARGIN.top + MARGIN.bottom,
      option: (slide) => ({
        grid: { left: MARGIN.left, top: MARGIN.top, width: plotWidth, height: plotHeight },
        xAxis: axis(data.x, ends(data.x), true),
        yAxis: axis(data.y, ends(data.y), false),
        series: [{ type: "custom", silent: true, data: [[data.x.lower, data.y.lower]], renderItem: (params, api) => shape(slide, params.coordSys, api) }],
        ...extra(MARGIN.left + plotWidth, plotHeight),
      }),
    };
  }

  function picture(slide, colours) {
    const canvas = Object.assign(document.createElement("canvas"), { width: slide.columns, height: slide.rows });
    const context = canvas.getContext("2d");
    const image = context.createImageData(slide.columns, slide.rows);
    const stops = colours.map((colour) => echarts.color.parse(colour));
    const palette = Array.from({ length: 255 }, (_, level) => echarts.color.fastLerp(level / 254, stops));
    [...atob(slide.levels)].forEach((character, pixel) => {
      const level = character.charCodeAt(0);
      const row = slide.rows - 1 - Math.floor(pixel / slide.columns);
      if (level) image.data.set([...palette[level - 1].slice(0, 3), 255], 4 * (row * slide.columns + (pixel % slide.columns)));
    });
    context.putImageData(image, 0, 0);
    return canvas.toDataURL();
  }

  function colourBar(colour, colours, left, height) {
    const stops = colours.map((color, i) => ({ color, offset: i / (colours.length - 1) }));
    const text = (words, x, y, more) => ({ type: "text", x, y, style: { text: words, fill: INK, verticalAlign: "middle", ...more } });
    const span = colour.upper - colour.lower;
    const shown = (value) => number(Math.abs(value) < 1e-3 * span ? 0 : value, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(value) / span))));
    return [
      { type: "rect", shape: { x: left, y: MARGIN.top, width: 12, height }, style: { fill: new echarts.graphic.LinearGradient(0, 1, 0, 0, stops) } },
      ...[0, 0.5, 1].map((part) => text(shown(colour.lower + part * span), left + 17, MARGIN.top + (1 - part) * height)),
      text(colour.label, left, MARGIN.top + height + 34, { fontSize: 14 }),
    ];
  }

  const map = (data, width) =>
    panel(
      data,
      width,
      110,
      (slide, box) => ({ type: "image", style: { image: picture(slide, data.diverging ? DIVERGING : VIRIDIS), x: box.x, y: box.y, width: box.width, height: box.height } }),
      (right, height) => ({ graphic: colourBar(data.colour, data.diverging ? DIVERGING : VIRIDIS, right + 16, height) }),
    );

  const wireframe = (data, width) =>
    panel(
      data,
      width,
      110,
      (slide, box, api) => ({
        type: "path",
        shape: { pathData: slide.edges.map((edge) => `M${api.coord(edge.slice(0, 2))}L${api.coord(edge.slice(2))}`).join("") },
        style: { stroke: COLOURS[0], lineWidth: 0.5, fill: "none" },
      }),
      () => ({}),
    );

  function download(plot, title) {
    const svg = plot.querySelector("svg").cloneNode(true);
    svg.removeAttribute("style");
    const href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
    Object.assign(document.createElement("a"), { href, download: title.replace(/[^\p{L}\p{N}]+/gu, "-") + ".svg" }).click();
  }

  function unpack(base64) {
    const view = new DataView(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)).buffer);
    return Array.from({ length: view.byteLength / 16 }, (_, i) => [view.getFloat64(16 * i), view.getFloat64(16 * i + 8)]);
  }

  function draw(figure) {
    const data = JSON.parse(figure.querySelector("script").textContent, (key, value) => (key === "points" ? unpack(value) : value));
    const make = (tag, parent, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
    const plot = make("div", figure, { className: "plot" });
    const controls = make("div", figure, { className: "controls" });
    figure.append(figure.querySelector("figcaption"));
    const last = data.slides.length - 1;
    const label = make("output", controls);
    const slider = make("input", controls, { type: "range", min: 0, max: last, value: last, hidden: last === 0, ariaLabel: "time" });
    make("button", controls, { textContent: "SVG", title: "Download", onclick: () => download(plot, figure.querySelector("h2").textContent) });

    const instance = echarts.init(plot, null, { renderer: "svg", height: HEIGHT });
    let layout;
    function show() {
      const slide = data.slides[slider.value];
      label.textContent = slide.label ?? "";
      instance.setOption({ animation: false, backgroundColor: "#ffffff", ...layout.option(slide) }, { replaceMerge: ["series"] });
      instance.getZr().flush();
      // ECharts has no option for this, and SVG would otherwise keep the pixels square.
      plot.querySelector("image")?.setAttribute("preserveAspectRatio", "none");
    }
    function fit() {
      layout = { chart, map, wireframe }[data.type](data, plot.clientWidth);
      instance.resize({ width: plot.clientWidth, height: layout.height });
      show();
    }
    slider.addEventListener("input", show);
    window.addEventListener("resize", fit);
    fit();
  }

  document.querySelectorAll("figure").forEach(draw);
})();
