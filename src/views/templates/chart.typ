#import "theme.typ": *
#show: picture

#let faint-red = rgb("#f4c3be")
#let stripes = tiling(size: (10pt, 10pt), {
  place(rect(width: 10pt, height: 10pt, fill: faint-red))
  place(rect(width: 2.5pt, height: 10pt, fill: rgb("#e39b94")))
})
#let fills = (own: green, less: rgb("#9db2ba"), equal: rgb("#9db2ba"), tolerated: stripes, envied: red)
#let inks = (own: green, less: muted, equal: muted, tolerated: red, envied: red)

#let track = 484pt
#let bar-height = 20pt
#let dashed = (paint: ink, thickness: 2pt, dash: (4pt, 3pt))
#let solid = 2pt + green

// Positions run from 0 to 1 in the direction of reading.
#let from-left(position) = track * if data.rightToLeft { 1 - position } else { position }
#let tick(position, stroke) = place(top + left, dx: from-left(position), dy: -4pt, line(
  angle: 90deg,
  length: bar-height + 8pt,
  stroke: stroke,
))

#let bar(row) = block(width: track, height: bar-height, fill: wash, radius: 3pt, {
  let (one, other) = (from-left(data.zero), from-left(row.position))
  place(top + left, dx: calc.min(one, other), rect(
    width: calc.abs(one - other),
    height: bar-height,
    radius: 3pt,
    // A loss is hollow, or its length would read as merit.
    ..if row.position < data.zero { (stroke: 1.5pt + fills.at(row.tone)) } else { (fill: fills.at(row.tone)) },
  ))
  if data.zero > 0 { tick(data.zero, 1pt + muted) }
  for mark in data.marks { tick(mark.position, if mark.dashed { dashed } else { solid }) }
})

#let sides(first, second) = grid(columns: (1fr, auto), column-gutter: 16pt, align: (start, end), first, second)

#block(inset: (x: 28pt, y: 24pt), stack(
  spacing: 25pt,
  ..data.rows.map(row => stack(
    spacing: 12pt,
    sides(
      text(weight: "bold", fill: if row.tone == "own" { green } else { ink }, row.name),
      text(weight: "bold", row.figure),
    ),
    {
      set text(size: 18pt, fill: inks.at(row.tone))
      sides(text(fill: muted, row.detail), row.verdict)
    },
    bar(row),
  )),
  ..data.marks.map(mark => grid(
    columns: (14pt, 1fr),
    align: start + horizon,
    box(height: 10pt, place(horizon, line(angle: 90deg, length: 24pt, stroke: if mark.dashed { dashed } else { solid }))),
    text(size: 19pt, mark.label),
  )),
))
