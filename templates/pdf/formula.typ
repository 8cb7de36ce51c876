// Maths from the trees of configurator/documents/pdf/formulas.py.

#let maths(node) = {
  let (kind, ..parts) = node
  if kind == "number" {
    $#parts.first()$
  } else if kind == "symbol" {
    let (letter, index) = parts
    if index == "" { math.italic(letter) } else { math.attach(math.italic(letter), b: math.upright(index)) }
  } else if kind == "sum" {
    parts.map(maths).join($+$)
  } else if kind == "product" {
    parts.map(maths).join($dot$)
  } else if kind == "fraction" {
    math.frac(..parts.map(maths))
  } else if kind == "power" {
    math.attach(maths(parts.first()), tr: parts.last())
  } else if kind == "brackets" {
    $lr((#maths(parts.first())))$
  } else if kind == "lines" {
    let lines = parts.map(maths).enumerate().map(((n, line)) => if n == 0 { line } else { $+ thin #line$ })
    math.vec(delim: none, align: left, gap: 0.5em, ..lines.map(math.display))
  } else {
    panic(kind)
  }
}

#let formula(node) = $#maths(node)$

// One line if it fits; if not, one for the symbols and one for the numbers.
#let working(step, width) = context {
  let name = maths(step.symbol)
  let (symbolic, numbers) = (maths(step.symbolic), maths(step.numbers))
  let result = text(font: "Libertinus Serif", weight: "bold", size: 10.5pt, step.result)
  let whole = $ #name = #symbolic = #numbers = #result $
  if measure(whole).width <= width { return whole }
  let split = $ #name &= #symbolic \ &= #numbers \ &= #result $
  let needed = measure(split).width
  if needed <= width { split } else { text(size: 1em * (width / needed), split) }
}
