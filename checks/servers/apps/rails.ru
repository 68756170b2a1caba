# The blog on Rails with ActiveModelSerializers, which writes and parses bodies. Routes, filters and paging are
# this app's own. It keeps its database in the working directory. Usage: puma -b tcp://127.0.0.1:<port> rails.ru
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "active_model_serializers"
require "kaminari/activerecord"

ENV["DATABASE_URL"] = "sqlite3:#{Dir.pwd}/blog.sqlite3?timeout=10000"

class Blog < Rails::Application
  config.load_defaults 6.1
  config.root = Dir.pwd
  config.api_only = true
  config.eager_load = false
  config.cache_classes = true
  config.secret_key_base = SecureRandom.hex(32)
  config.logger = Logger.new($stderr)
  config.log_level = :error
end
Blog.initialize!

ActiveModelSerializers.config.adapter = :json_api
ActiveModelSerializers.logger = Rails.logger
require "active_model_serializers/register_jsonapi_renderer"

# Readers then never wait for a writer.
ActiveRecord::Base.connection.execute("PRAGMA journal_mode = WAL")
ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  create_table(:people) { |t| t.string :first_name }
  create_table(:tags) { |t| t.string :name }
  create_join_table :articles, :tags
  create_table :articles do |t|
    t.string :title, :section
    t.datetime :published_at
    t.references :author, :copy_editor
  end
  create_table :comments do |t|
    t.string :body
    t.references :article, :author
  end
end

class Person < ActiveRecord::Base
  has_many :articles, foreign_key: :author_id, dependent: :nullify
end

class Tag < ActiveRecord::Base
  has_and_belongs_to_many :articles
end

class Article < ActiveRecord::Base
  belongs_to :author, class_name: "Person", optional: true
  belongs_to :copy_editor, class_name: "Person", optional: true
  has_many :comments, dependent: :nullify
  has_and_belongs_to_many :tags
  validates :title, length: { maximum: 100 }
end

class Comment < ActiveRecord::Base
  belongs_to :article, optional: true
  belongs_to :author, class_name: "Person", optional: true
end

class PersonSerializer < ActiveModel::Serializer
  attributes :first_name
  has_many :articles
end

class TagSerializer < ActiveModel::Serializer
  attributes :name
  has_many :articles
end

class ArticleSerializer < ActiveModel::Serializer
  attributes :title, :section, :published_at
  has_one :author
  has_one :copy_editor
  has_many :comments
  has_many :tags
end

class CommentSerializer < ActiveModel::Serializer
  attributes :body
  has_one :article
  has_one :author
end

class ResourcesController < ActionController::API
  MODELS = [Article, Person, Comment, Tag].index_by(&:table_name)

  rescue_from ActiveRecord::RecordNotFound do |error|
    render json: { errors: [{ status: "404", detail: error.message }] }, status: :not_found
  end

  rescue_from ActiveRecord::RecordInvalid do |error|
    render json: error.record, serializer: ActiveModel::Serializer::ErrorSerializer, status: :unprocessable_entity
  end

  def index = answer(page_of(model.all))
  def show = answer(record)
  def create = answer(model.create!(fields), status: :created)

  def update
    model.transaction { record.update!(fields) }
    answer record.reload
  end

  def destroy
    record.destroy!
    head :no_content
  end

  def related
    targets = association.reader
    return render json: { data: nil } if targets.nil?

    answer association.reflection.collection? ? page_of(targets) : targets
  end

  def link
    targets = association.klass.find(Array.wrap(params[:data]).pluck(:id))
    if request.post?
      association.concat(targets - association.reader)
    elsif request.delete?
      association.delete(*(targets & association.reader))
    else
      association.writer(association.reflection.collection? ? targets : targets.first)
    end
    record.save!
    head :no_content
  end

  private

  def model = MODELS.fetch(params[:type])
  def record = @record ||= model.find(params[:id])
  def association = record.association(params[:name].underscore.to_sym)
  def fields = ActiveModelSerializers::Deserialization.jsonapi_parse!(params)
  def query = request.query_parameters
  def names_in(list) = list.to_s.split(",").map { |name| name.tr("-", "_") }

  def page_of(scope)
    filter = query.fetch(:filter, {}).to_h { |name, values| [name.underscore, values.split(",")] }
    order = names_in(query[:sort]).to_h { |name| [name.delete_prefix("_"), name.start_with?("_") ? :desc : :asc] }
    scope.where(filter).order(order).order(:id).page(query.dig(:page, :number)).per(query.dig(:page, :size))
  end

  def answer(resources, **options)
    fieldsets = query[:fields]&.transform_values { |list| names_in(list).map(&:to_sym) }
    render json: resources, include: names_in(query[:include]), fields: fieldsets, **options
  end
end

Blog.routes.draw do
  scope "api/:type", controller: :resources, constraints: { type: /articles|people|comments|tags/ } do
    get "", action: :index
    post "", action: :create
    get ":id", action: :show
    patch ":id", action: :update
    delete ":id", action: :destroy
    get ":id/:name", action: :related
    match ":id/relationships/:name", action: :link, via: %i[post patch delete]
  end
end

run Blog
