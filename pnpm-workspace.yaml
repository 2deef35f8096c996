packages:
  - packages/*
  - examples/*

# Lets `npx -y pnpm@10 <script>` do the whole set-up on a machine that has only Node.
verifyDepsBeforeRun: install
