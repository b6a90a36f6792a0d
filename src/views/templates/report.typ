#import "theme.typ": *

#set document(title: data.title)
#show: themed.with(10.5pt)
#set par(leading: 0.7em, spacing: 1.1em)
#set page(paper: "a4", margin: (x: 19mm, top: 20mm, bottom: 24mm), footer: context {
  set text(size: 8pt, fill: muted)
  grid(
    columns: (1fr, auto),
    column-gutter: 16pt,
    data.footer, text(dir: ltr, counter(page).display("1 / 1", both: true)),
  )
})
#show heading: set text(size: 13.5pt, fill: accent)
#show heading: set block(above: 24pt, below: 11pt)

// Figures keep to the right in both languages, so that their digits line up.
#let grid-table(content) = {
  set text(size: if content.columns.len() > 5 { 8.5pt } else { 9.5pt })
  let last = content.rows.len()
  let cell(value) = if type(value) == str { value } else if "code" in value {
    text(size: 8pt, dir: ltr, value.code)
  } else { text(weight: "bold", value.strong) }
  // A row stays on one page, unless it lists so much that it might not fit on any.
  let row(values, style) = values.map(value => table.cell(
    breakable: type(value) == str and value.len() > 500,
    style(cell(value)),
  ))
  table(
    columns: content.columns.map(column => (text: 1.3fr, even: 1fr).at(column.kind, default: auto)),
    align: content.columns.map(column => horizon + if column.kind in ("figure", "even") { right } else { start }),
    inset: (x: 6pt, y: 7pt),
    fill: (x, y) => if y == 0 or y > last { wash },
    stroke: (x, y) => (bottom: if y == 0 { 0.8pt + accent } else { 0.5pt + hairline }),
    table.header(..content.columns.map(column => text(weight: "bold", fill: accent, column.heading))),
    ..content.rows.map(values => row(values, it => it)).flatten(),
    ..row(content.at("total", default: ()), text.with(weight: "bold")),
  )
}

#let facts(pairs) = table(
  columns: (30%, 1fr),
  align: start,
  inset: (x: 6pt, y: 7pt),
  stroke: (x, y) => (bottom: 0.5pt + hairline),
  ..pairs
    .map(((label, value)) => (
      text(fill: muted, label),
      if type(value) == str { value } else if "code" in value { text(size: 8.5pt, dir: ltr, value.code) } else {
        text(weight: "bold", value.strong)
      },
    ))
    .flatten(),
)

#let signatures(content) = grid(
  columns: (1fr, 1fr),
  column-gutter: 26pt,
  row-gutter: 20pt,
  align: bottom,
  ..content.signers.map(signer => grid.cell(breakable: false, {
    block(below: 7pt, text(weight: "bold", signer.name))
    block(below: 30pt, text(size: 9pt, signer.terms))
    set text(size: 8pt, fill: muted)
    grid(
      columns: (3fr, 2fr, 2fr),
      column-gutter: 8pt,
      inset: (top: 5pt),
      stroke: (top: 0.6pt + muted),
      ..content.captions,
    )
  })),
)

// A short table is never split, which would strand a row or its total.
#let is-short(rows) = rows.len() <= 12 and json.encode(rows, pretty: false).len() < 2500

#block(width: 100%, fill: accent, radius: 4pt, inset: 18pt, stack(
  spacing: 13pt,
  text(size: 21pt, weight: "bold", fill: white, data.title),
  ..data.subtitles.map(line => text(size: 11.5pt, fill: rgb("#cfe5e8"), line)),
))

#for section in data.sections {
  heading(section.title)
  let has-body = "tables" in section or "facts" in section or "signatures" in section
  for paragraph in section.at("lead", default: ()) { block(sticky: has-body, paragraph) }
  if "facts" in section { block(breakable: not is-short(section.facts), sticky: "tables" in section, facts(section.facts)) }
  for content in section.at("tables", default: ()) {
    block(breakable: not is-short(content.rows), grid-table(content))
  }
  if "signatures" in section { block(breakable: section.signatures.signers.len() > 8, signatures(section.signatures)) }
  for note in section.at("notes", default: ()) { block(text(size: 9pt, fill: muted, note)) }
}
