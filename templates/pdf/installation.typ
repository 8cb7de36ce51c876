// The installation sheet. configurator/documents/pdf/installation.py writes the data.

#import "style.typ": *

#show: house.with(name: data.name, subject: data.subject, footer: data.footer)

#let cited(words, source) = if source == "" { words } else { words + [ ] + h(2pt) + box(small(source)) }

// A long list of joints must be free to run over a page; any other table stays whole.
#let facts(rows) = block(breakable: rows.any(row => row.at(1).len() > 400), table(
  columns: (62mm, 1fr, 32mm), align: (left, left, right),
  ..rows.map(((label, value, source)) => if source == "" {
    (muted(label), table.cell(colspan: 2, wrapped(value)))
  } else { (muted(label), wrapped(value), small(source)) }).flatten(),
))

#let note((words, source, is-warning)) = if is-warning {
  let tone = tones.warning
  block(
    width: 100%, fill: tone.fill, stroke: (left: 2.5pt + tone.ink), inset: (x: 8pt, y: 5pt), spacing: 5pt, breakable: false,
    strong(text(fill: tone.ink, data.warning)) + h(0.6em) + cited(words, source),
  )
} else { block(spacing: 7pt, inset: (x: 4pt), cited(words, source)) }

// Each step has a box to tick.
#let procedure((title, steps, source)) = block(breakable: false, above: 11pt, {
  heading(level: 2, title + h(0.8em) + small(weight: "regular", source))
  grid(
    columns: (5mm, 5mm, 1fr), column-gutter: 1.5mm, row-gutter: 6pt, align: (center, right, left),
    ..steps.enumerate(start: 1).map(((number, step)) => (
      square(size: 6.5pt, stroke: 0.5pt + grey), if steps.len() > 1 [#number.], step,
    )).flatten(),
  )
})

#let facing(chapter) = block(breakable: false, above: 9pt, {
  block(inset: (x: 4pt), below: 9pt, chapter.key)
  grid(columns: (1fr, 1fr), gutter: 6mm, ..chapter.pictures.map(one => {
    block(below: 4pt, strong(one.name))
    picture(one.svg, alt: one.name, width: 75mm)
  }))
})

#masthead(data.name, data.title, data.subject, data.date)
#set text(size: 9.5pt)

#for (number, chapter) in data.chapters.enumerate(start: 1) {
  heading[#number#h(0.6em)#chapter.title]
  if chapter.facts.len() > 0 { facts(chapter.facts) }
  // A chapter that opens with words keeps them on the page of its first steps.
  block(sticky: chapter.facts.len() == 0 and chapter.procedures.len() > 0, spacing: 7pt, chapter.notes.map(note).join())
  if chapter.pictures.len() > 0 { facing(chapter) }
  chapter.procedures.map(procedure).join()
}

#if data.doubts.rows.len() > 0 {
  heading(data.doubts.title)
  block(breakable: false, text(size: 9pt, data-table(
    data.doubts.head, data.doubts.rows.map(row => (..row.slice(0, 3), cited(..row.slice(3)))),
    columns: (3fr, 2.6fr, 2.6fr, 6fr),
  )))
}
#heading(data.sources.first())
#data.sources.last()
