packages:
  - packages/{core,features,runtime}/*
  - packages/{public,cli}
  - examples/*

# Lets `npx -y pnpm@10 <script>` do the whole set-up on a machine that has only Node.
verifyDepsBeforeRun: install
