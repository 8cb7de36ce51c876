// A quote's revision. configurator/quotes/pdf.py writes the data.

#import "style.typ": *

#show: house.with(name: data.name, subject: data.subject, footer: data.footer.join(" "))

#let labelled((label, words)) = small(label) + linebreak() + wrapped(words)

#let product(line) = {
  set par(spacing: 0.55em)
  if line.kit != "" { block(below: 6pt, text(size: 9pt, weight: "bold", fill: accent, wrapped(line.kit))) }
  if line.code == "" { block(below: 5pt, strong(wrapped(line.description))) } else {
    block(below: 5pt, code(size: 9.5pt, weight: "bold", in-pieces(line.code)))
    block(below: 5pt, muted(size: 8.5pt, line.description))
  }
  set text(size: 8.5pt)
  if line.details.len() > 0 {
    block(spacing: 5pt, grid(
      columns: (27mm, 1fr), column-gutter: 4pt, row-gutter: 4pt,
      ..line.details.map(((label, value)) => (muted(label), wrapped(value))).flatten(),
    ))
  }
  let calculation = line.calculation
  if calculation != none {
    banner(calculation.tone, calculation.verdict, calculation.headline, size: 8.5pt, inset: 4pt)
    if calculation.at("assumptions", default: "") != "" { block(spacing: 5pt, small(calculation.assumptions)) }
    if calculation.url != "" { block(spacing: 5pt, link(calculation.url, calculation.link_words)) }
  }
  for words in line.warnings { banner("warning", line.warning_label, words, size: 8.5pt, inset: 4pt) }
}

#masthead(data.name, data.subject, "", data.date)
#for words in data.banners { banner(..words) }

#block(above: 14pt, below: 16pt, grid(
  columns: (1fr, 1fr), gutter: 6mm,
  ..data.parties.map(labelled),
))

#if data.references.len() > 0 {
  block(below: 16pt, grid(columns: (1fr, 1fr), gutter: 6mm, ..data.references.map(labelled)))
}

#for (title, caution, url, words) in data.machines {
  block(below: 10pt, {
    strong(wrapped(title))
    if url != "" { h(1em) + text(size: 8.5pt, link(url, words)) }
    if caution != "" { linebreak() + small(wrapped(caution)) }
  })
}

#{
  set table.cell(breakable: false)
  table(
    columns: (auto, 1fr) + (auto,) * (data.head.len() - 1),
    align: (x, _) => if x > 1 { right } else { left },
    fill: (_, y) => if y == 0 { tint },
    inset: (x: 5pt, y: 6pt),
    table.header([], ..data.head.map(text.with(size: 9pt, weight: "bold"))),
    ..data.lines.enumerate(start: 1).map(((place, line)) => (
      muted(str(place)), product(line), ..line.figures.map(rows => rows.join(linebreak())),
    )).flatten(),
  )
}

#if data.sums.len() > 0 {
  block(width: 100%, above: 0pt, stroke: (top: 1pt + ink), inset: (x: 5pt, y: 8pt), breakable: false, {
    for row in data.sums.slice(0, -1) { block(below: 7pt, row.join(h(1fr))) }
    text(size: 12pt, weight: "bold", data.sums.last().join(h(1fr)))
  })
}

#for (label, words) in data.notes { heading(level: 2, label) + wrapped(words) }
#if data.links.len() > 0 {
  block(above: 14pt, data.links.map(((label, url)) => small(label + ": ") + text(size: 8pt, link(url, if url.len() > 90 { wrapped(url) } else { url }))).join(linebreak()))
}
