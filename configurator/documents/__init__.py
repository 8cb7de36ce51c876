"""Files that an engineer keeps. A kit or plain data goes in, a file comes out."""
