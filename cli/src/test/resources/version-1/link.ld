ENTRY(main)
