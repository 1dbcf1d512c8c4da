// The look of a PDF. The writer puts the colours before this, and the document after it.
#let muted(body) = text(fill: tones.neutral.ink, weight: "regular", body)
#let bold(body) = text(weight: "bold", body)
#let small(body) = block(above: 0.6em, below: 0.6em, text(size: 0.92em, fill: rgb("414a54"), body))
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.8em, body)
#let sign(body) = text(font: "DejaVu Sans Mono", weight: "bold", body)
#let linked(place, body) = link(place, body)
#let result(body) = math.bold(math.upright(body))
#let badge(tone, symbol, body) = text(fill: tone.ink, weight: if tone == tones.neutral { "regular" } else { "bold" }, [#sign(symbol)~#body])
#let mark(body) = box(
  stroke: 0.4pt + rule, radius: 1.5pt, inset: (x: 2.5pt), outset: (y: 2pt), text(size: 0.92em, muted(body)),
)
#let bar(tone, figure, filling, indicative) = box(stack(dir: ltr, spacing: 0.5em, figure, box(width: 4em, height: 0.66em, fill: faint, {
  let hatching = tiling(size: (2.5pt, 10pt), rect(width: 1.2pt, height: 10pt, fill: tone.ink))
  place(rect(width: filling, height: 100%, fill: if indicative { hatching } else { tone.ink }))
  place(dx: 80%, dy: -0.15em, line(angle: 90deg, length: 0.9em, stroke: 0.5pt))
})))

#let field(label, value) = block(height: auto, [#text(size: 0.78em, muted(label))\ #value#h(0pt)#box(height: 0.8em)])
#let title-block(project, ..fields) = table(
  columns: (2fr, 1fr, 2fr), stroke: 0.5pt + rule, inset: (x: 5pt, y: 4pt),
  table.cell(colspan: 3, strong(project)), ..fields,
)
#let banner(tone, symbol, headline, detail) = block(
  width: 100%, fill: tone.ground, stroke: (left: 3.5pt + tone.ink), inset: (x: 9pt, y: 8pt), above: 1em, below: 1em,
  grid(columns: (auto, 1fr), column-gutter: 1.4em, align: horizon, text(size: 1.35em, badge(tone, symbol, headline)), detail),
)
#let callout(tone, title, body) = block(
  width: 100%, fill: tone.ground, stroke: (left: 2pt + tone.ink), inset: (x: 8pt, y: 6pt), above: 0.9em, below: 0.9em,
  { if title != [] { block(sticky: true, below: 0.6em, text(fill: tone.ink, strong(title))) }; body },
)
#let entry(title, reference, share, whole, body) = block(
  width: 100%, breakable: not whole, stroke: (top: 0.4pt + faint), inset: (top: 5pt), above: 0.7em, below: 0.7em,
  {
    block(sticky: body != [], below: 0.7em, grid(
      columns: (1fr, share), column-gutter: 1em, align: (left, right),
      strong(title), text(size: 0.92em, muted(reference)),
    ))
    if body != [] { pad(left: 1em, body) }
  },
)
#let data(size, columns, aligns, headings, ..cells) = {
  set text(size: size, number-width: "tabular")
  table(
    columns: columns, align: aligns, inset: (x: 0.45em, y: 0.4em),
    stroke: (_, y) => (bottom: 0.4pt + if y == 0 and headings != () { rule } else { faint }),
    fill: (_, y) => if y == 0 and headings != () { tones.neutral.ground },
    ..if headings != () { (table.header(..headings.map(strong)),) }, ..cells,
  )
}
#let kept = table.cell.with(breakable: false)
#let facts(..cells) = grid(columns: (auto, 1fr), column-gutter: 1.2em, row-gutter: 0.6em, ..cells)
#let lead(body) = block(sticky: true, above: 0.9em, below: 0.5em, strong(body))
#let picture(svg, caption) = block(breakable: false, width: 100%, above: 1em, below: 1em, align(center)[
  #image(bytes(svg), format: "svg", alt: caption)
  #small(caption)
])
#let section(level, number, title) = heading(
  level: level, outlined: number != "", bookmarked: true, if number == "" { title } else [#number#h(0.7em)#title],
)

// The summary is set smaller if that keeps it on one page.
#let opening(title, subtitle, body, alone: false) = {
  let whole = {
    block(below: 0.8em, text(size: 1.7em, fill: accent, strong(title)))
    if subtitle != [] { block(below: 1em, muted(subtitle)) }
    body
  }
  if not alone { return whole }
  context {
    let fits(size) = measure(text(size: size, whole), width: 172mm).height < 257mm
    let size = (10pt, 9.4pt, 8.8pt, 8.2pt).find(fits)
    text(size: if size == none { 9.4pt } else { size }, whole)
  }
}

#let report(title, header, language, page-word, of-word, body) = {
  set document(title: title, date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: language, hyphenate: false, ligatures: false)
  set par(leading: 0.5em, spacing: 0.7em)
  set list(spacing: 0.55em, indent: 0.2em)
  set enum(spacing: 0.7em)
  set page(paper: "a4", margin: (x: 19mm, top: 22mm, bottom: 17mm), header: context {
    set text(size: 8.5pt, fill: tones.neutral.ink)
    [#header#h(1fr)#page-word #counter(page).display() #of-word #counter(page).final().first()]
    v(-3pt)
    line(length: 100%, stroke: 0.4pt + rule)
  })
  show math.equation: set text(weight: 450)
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set block(above: 0.7em, below: 0.8em)
  show heading: set text(fill: accent, size: 10.5pt)
  show heading: set block(above: 1.2em, below: 0.6em)
  show heading.where(level: 1, outlined: true): set text(size: 13pt)
  show heading.where(level: 2, outlined: true): set text(size: 11.5pt)
  show heading.where(outlined: true): set block(above: 1.5em, below: 0.7em)
  show outline.entry.where(level: 1): set text(weight: "bold")
  set outline(depth: 2, indent: 1.2em)
  body
}
