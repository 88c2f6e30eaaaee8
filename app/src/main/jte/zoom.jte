<div class="tools">
  <div role="group" aria-label="Zoom">
    <button type="button" data-move="in">Zoom in</button>
    <button type="button" data-move="out">Out</button>
    <button type="button" data-move="earlier" aria-label="Earlier">←</button>
    <button type="button" data-move="later" aria-label="Later">→</button>
    <button type="button" data-move="all">All</button>
  </div>
  <span class="hint">Drag across a chart to zoom them all.</span>
</div>
