// A whole machine's report. configurator/documents/pdf/machine.py writes the data.

#import "style.typ": *
#import "parts.typ": any-width, kinds, order-text, shrunk

#show: house.with(name: data.name, subject: data.subject, footer: data.footer)

// The checker's row, and an author who gave no name, are filled in by hand.
#let title-block(cover) = table(
  columns: (1fr, 1fr, 1fr), rows: (auto, 12mm), stroke: 0.5pt + grey, inset: 5pt,
  ..cover.filing.map(((label, value)) => small(label) + linebreak() + strong(wrapped(value))),
  ..cover.checker.map(small),
)

#let figure-over(lines, ink: ink) = {
  strong(text(fill: ink, lines.first()))
  for line in lines.slice(1) { linebreak() + small(line) }
}

#let axis-rows(axis) = {
  let tone = tones.at(axis.tone)
  let remarks = axis.governing.map(((label, place)) => small(label) + [ ] + text(size: 8pt, wrapped(place)))
  if axis.error != "" { remarks.insert(0, text(fill: tone.ink, wrapped(axis.error))) }
  (
    table.cell(rowspan: 2, fill: tone.fill, strong(any-width(axis.name))),
    (..axis.codes.map(line => code(weight: "bold", wrapped(line))), small(wrapped(axis.about.join(" · ")))).join(linebreak()),
    figure-over(axis.verdict, ink: tone.ink), figure-over(axis.life), figure-over(axis.safety),
    table.cell(colspan: 4, inset: (top: 1pt, bottom: 5pt), remarks.join(linebreak())),
    table.hline(stroke: hairline),
  )
}

#let axis-table(cover) = text(size: 9pt, table(
  columns: (if cover.axes.any(axis => axis.name.clusters().len() > 4) { 24mm } else { 12mm }, 1fr, 25mm, 38mm, 24mm),
  stroke: none, fill: (_, y) => if y == 0 { tint },
  ..cover.head.map(strong), ..cover.axes.map(axis-rows).flatten(),
))

#let contents = context small(query(<chapter>).map(mark => {
  link(mark.location(), box(mark.value + [ ] + strong(str(mark.location().page()))))
}).join([ · ]))

#let first-page(cover) = {
  shrunk(105mm, {
    masthead(data.name, cover.title, cover.subtitle, "")
    title-block(cover)
    for each in cover.banners { banner(..each, size: 10.5pt, inset: 6pt) }
  })
  let (svg, name, aspect) = cover.picture
  let below = shrunk(115mm, axis-table(cover) + contents)
  // The picture takes what room the axes leave.
  block(height: 1fr, width: 100%, above: 6pt, layout(area => {
    let room = area.height - measure(block(width: area.width, below)).height - 8pt
    block(width: 100%, below: 6pt, align(center, picture(svg, alt: name, width: calc.min(area.width, room * aspect))))
    block(above: 6pt, below)
  }))
}

#let own-kinds = (
  facts: part => block(breakable: false, (kinds.facts)(part)),
  columns: part => {
    let half = calc.ceil(part.items.len() / 2)
    block(breakable: false, text(size: 9pt, grid(
      columns: (1fr, 1fr), column-gutter: 6mm,
      ..(part.items.slice(0, half), part.items.slice(half)).map(items => list(..items.map(wrapped))),
    )))
  },
  order: order-text,
)

#let set-parts(parts) = for part in parts { (kinds + own-kinds).at(part.kind)(part) }
#let marked(title) = [#wrapped(title)#metadata(title)<chapter>]

#first-page(data.cover)
#pagebreak()
#for chapter in data.chapters {
  heading(outlined: false, bookmarked: true, marked(chapter.title))
  set-parts(chapter.parts)
}
#for (number, axis) in data.axes.enumerate(start: 1) {
  set page(header: grid(
    columns: (1fr, 1fr), gutter: 2em, align: (left, right),
    small(data.name + [ · ] + strong(wrapped(axis.title))), small(wrapped(data.subject)),
  ))
  {
    show heading.where(level: 1): set text(size: 18pt, fill: ink)
    heading(outlined: false, bookmarked: true, marked(axis.title))
  }
  set-parts(axis.parts)
  if number == data.axes.len() { set-parts(data.end) }
}
#if data.axes.len() == 0 { set-parts(data.end) }
