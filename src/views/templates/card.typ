#import "theme.typ": *
#show: picture

#let colours = (pays: amber, receives: green, even: muted)

#block(width: 100%, inset: (x: 28pt, y: 6pt), table(
  columns: (1fr, auto),
  align: (start + horizon, end + horizon),
  inset: (x, y) => (y: 15pt, x: 0pt),
  stroke: (x, y) => if y > 0 { (top: 1pt + hairline) },
  ..data
    .rows
    .map(row => (
      stack(
        spacing: 12pt,
        text(size: 23pt, weight: "bold", row.name),
        ..row.lines.map(line => text(size: 20pt, fill: muted, line)),
      ),
      {
        set text(fill: colours.at(row.tone))
        let gap = if data.rightToLeft { (right: 18pt) } else { (left: 18pt) }
        pad(..gap, stack(
          spacing: 11pt,
          text(size: 19pt, row.direction),
          ..if row.amount != "" { (text(size: 24pt, weight: "bold", row.amount),) },
        ))
      },
    ))
    .flatten(),
))
