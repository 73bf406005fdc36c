// LEMON on a DIMACS file with whole costs. Prints the optimum and the seconds of the solve alone, as JSON.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <cstring>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;

template <class Matcher>
long long solve(const Graph& graph, const Weights& weights) {
  Matcher matcher(graph, weights);
  matcher.run();
  return matcher.matchingWeight();
}

int main(int count, char** arguments) {
  FILE* file = count == 3 ? std::fopen(arguments[1], "r") : nullptr;
  int vertices, edges;
  if (!file || std::fscanf(file, "p edge %d %d", &vertices, &edges) != 2) {
    std::fputs("usage: graph FILE --perfect|--maximize\n", stderr);
    return 2;
  }
  const int sign = std::strcmp(arguments[2], "--perfect") == 0 ? -1 : 1;
  Graph graph;
  Weights weights(graph);
  for (int vertex = 0; vertex < vertices; vertex++) graph.addNode();
  int a, b;
  for (long long cost; std::fscanf(file, " e %d %d %lld", &a, &b, &cost) == 3;)
    weights[graph.addEdge(graph.nodeFromId(a - 1), graph.nodeFromId(b - 1))] = sign * cost;

  const auto start = std::chrono::steady_clock::now();
  const long long weight = sign < 0 ? solve<lemon::MaxWeightedPerfectMatching<Graph, Weights>>(graph, weights)
                                    : solve<lemon::MaxWeightedMatching<Graph, Weights>>(graph, weights);
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::printf("{\"length\": %lld, \"seconds\": %f}\n", sign * weight, took.count());
}
