// Sets some letters, only to learn whether a font has them.

#sys.inputs.letters
