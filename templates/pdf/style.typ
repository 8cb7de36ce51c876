// The house style. Every word comes from `data`; strings are shown, never evaluated.

#let data = json(bytes(sys.inputs.data))

#let accent = rgb(data.brand.accent)
#let ink = rgb("#1f2a37")
#let grey = rgb("#566170")
#let hairline = 0.4pt + rgb("#d0d6de")
#let tint = rgb("#f3f5f8")
#let tones = (
  good: (ink: rgb("#17663a"), fill: rgb("#eaf6ee")),
  error: (ink: rgb("#a8231b"), fill: rgb("#fdeeec")),
  warning: (ink: rgb("#7a5200"), fill: rgb("#fff6e0")),
  info: (ink: accent, fill: rgb(data.brand.tint)),
)

#let muted = text.with(fill: grey)
#let small = text.with(fill: grey, size: 8pt)
#let code = text.with(font: "DejaVu Sans Mono", size: 0.88em)

#let piece = regex("[^/+ ]+[/+]{0,2}|[/+]{1,2}| ")
// typst itself knows where Japanese and Chinese may break, and Thai as far as it is made of words.
#let letter = "[^\s\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]"
#let long-word = regex(letter + "{30,}|" + letter + "+//" + letter + "+|\p{Thai}{60,}")

// Lets a code or a hole pattern break after "/" or "+", and a very long piece anywhere. A line
// may end beside a box, and a box leaves no character in what is copied. Not after a hyphen,
// which readers drop from the end of a line.
#let in-pieces(word) = word.matches(piece).map(found => {
  let letters = found.text.clusters()
  if found.text == " " { " " } else if letters.len() < 30 { box(found.text) } else {
    letters.chunks(4).map(array.join).join(box()) // A box for each letter would double the memory.
  }
}).join()

// Keeps long words and hole patterns within their line. Use it for what users type.
#let wrapped(words) = {
  let start = 0
  for word in words.matches(long-word) {
    text(words.slice(start, word.start)) + in-pieces(word.text)
    start = word.end
  }
  text(words.slice(start))
}

// `name` is the kind of document and `subject` what it is about; both head every later page.
#let house(name: "", subject: "", footer: "", body) = {
  set document(title: (name, subject).join(" · "))
  set text(
    font: ("Libertinus Serif", "DejaVu Sans Mono", "New Computer Modern Math"),
    size: 10pt, fill: ink, ligatures: false, hyphenate: false, lang: data.language,
  )
  set par(leading: 0.5em, spacing: 0.8em)
  set page(
    paper: "a4",
    margin: (left: 20mm, right: 15mm, top: 19mm, bottom: 19mm),
    header: context if here().page() > 1 {
      grid(columns: (auto, 1fr), gutter: 2em, align: (left, right), small(name), small(wrapped(subject)))
    },
    footer: grid(
      columns: (1fr, auto), stroke: (top: hairline), inset: (top: 4pt),
      small(footer), small(context counter(page).display("1 / 1", both: true)),
    ),
  )
  show heading.where(level: 1): set text(size: 12.5pt, fill: accent)
  show heading.where(level: 1): set block(above: 1.35em, below: 0.75em)
  show heading.where(level: 2): set text(size: 10pt)
  show heading.where(level: 2): set block(above: 1.1em, below: 0.55em)
  show link: set text(fill: accent)
  set table(stroke: (bottom: hairline, rest: none), inset: (x: 4pt, y: 3.6pt))
  body
}

// Without its own choice of fonts, a drawing has the document's on every server.
#let picture(svg, ..options) = image(
  bytes(svg.replace(regex(" font-family=\"[^\"]*\""), "", count: 1)), format: "svg", ..options,
)

#let letterhead = if data.brand.name != "" or data.brand.logo != "" {
  block(below: 10pt, grid(
    columns: (1fr, auto), gutter: 6mm, align: horizon,
    text(size: 14pt, weight: "bold", wrapped(data.brand.name)),
    if data.brand.logo != "" { context {
      let logo = picture(data.brand.logo, height: 11mm)
      if measure(logo).width > 55mm { picture(data.brand.logo, width: 55mm) } else { logo }
    } },
  ))
}

#let masthead(name, title, subtitle, date) = {
  letterhead
  grid(
    columns: (1fr, auto), align: bottom, stroke: (bottom: 1.2pt + accent), inset: (bottom: 5pt),
    text(size: 12.5pt, weight: "bold", fill: accent, name), muted(date),
  )
  let size = if title.clusters().len() > 60 { 14pt } else { 20pt }
  block(above: 11pt, below: 8pt, text(size: size, weight: "bold", wrapped(title)))
  muted(wrapped(subtitle))
}

#let banner(tone, label, words, size: 10pt, inset: 5pt) = block(
  width: 100%, fill: tones.at(tone).fill, stroke: (left: 2.5pt + tones.at(tone).ink),
  inset: (x: 8pt, y: inset), spacing: 4pt, breakable: false,
  text(size: size, strong(text(fill: tones.at(tone).ink, label)) + h(0.6em) + wrapped(words)),
)

// Rows of (label, value).
#let pairs(rows, label-width: auto) = table(
  columns: (label-width, 1fr),
  ..rows.map(((label, value)) => (muted(label), value)).flatten(),
)

// `numeric` lists the columns that hold figures.
#let data-table(head, rows, columns: auto, numeric: ()) = table(
  columns: if columns == auto { (1fr,) * head.len() } else { columns },
  align: (x, _) => if x in numeric { right } else { left },
  fill: (_, y) => if y == 0 { tint },
  table.header(..head.map(text.with(size: 9pt, weight: "bold"))),
  ..rows.flatten(),
)
