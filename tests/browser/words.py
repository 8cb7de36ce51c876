"""Finds words that the browser has broken over two lines."""

# Chromium here has no hyphenation dictionaries, and a reader's may have none either. A break after
# a hyphen, a slash or a soft hyphen is a proper one, and codes and addresses may break anywhere.
BROKEN_WORDS = r"""() => {
    const broken = new Set(), range = new Range();
    const UNSEEN_OR_CODE = 'svg, .code, .visually-hidden, .steps .name, option, textarea';
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
        const text = texts.currentNode, parent = text.parentElement;
        if (parent.closest(UNSEEN_OR_CODE)) continue;
        for (const word of text.data.matchAll(/\p{L}{4,}/gu)) {
            range.setStart(text, word.index + 1);
            range.setEnd(text, word.index + word[0].length);
            const boxes = [...range.getClientRects()].filter(box => box.width);
            const cell = parent.closest('.card, .button, .field, th, td, dt');
            const room = cell?.getBoundingClientRect();
            const isSplit = boxes.some(box => box.top >= boxes[0].bottom - 4);
            const sticksOut = room?.width > 1 && boxes.some(box => box.right > room.right + 1);
            const where = parent.closest('[class]').className;
            if (isSplit || sticksOut) broken.add(`${word[0]} in ${parent.tagName} of .${where}`);
        }
    }
    return [...broken];
}"""
