// Many streams: tables that grow on request, and sections that are drawn when they are first opened.
const sections = new Map();

document.querySelectorAll("details").forEach((details, number) => {
  let stream;
  const draw = () => (stream ??= new Stream(details.querySelector(".stream"), number));
  details.addEventListener("toggle", () => details.open && draw());
  sections.set(details.querySelector("summary b").textContent, () => {
    details.open = true;
    draw();
    details.scrollIntoView();
  });
  details.open = number === 0;
});

function linkToSection({ cells: [cell] }) {
  const show = sections.get(cell.textContent);
  if (show) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", title: "Show this stream", textContent: cell.textContent, onclick: show });
    cell.replaceChildren(button);
  }
}

for (const listing of document.querySelectorAll(".listing")) {
  const body = listing.querySelector("tbody"), more = listing.querySelector(".more");
  let later;
  [...body.rows].forEach(linkToSection);
  more?.querySelector("button").addEventListener("click", (event) => {
    later ??= JSON.parse(more.dataset.later).rows;
    for (const cells of later.splice(0, 1000)) {
      const row = body.rows[0].cloneNode(true);
      cells.forEach((text, i) => (row.cells[i].textContent = text));
      linkToSection(body.appendChild(row));
    }
    more.firstChild.textContent = `Listed: ${body.rows.length} of ${body.rows.length + later.length}.`;
    event.target.hidden = !later.length;
  });
}
